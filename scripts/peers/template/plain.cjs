// The same links as most programs write them. This checks nothing, so ".." passes.

const encode = encodeURIComponent;

exports.path = (user, post) => `https://api.test/users/${encode(user)}/posts/${encode(post)}`;
exports.search = (id, text, page) =>
  `https://api.test/users/${encode(id)}/posts?q=${encode(text)}&page=${encode(page)}`;
exports.onBase = (base, user, text) => `${base}/users/${encode(user)}?q=${encode(text)}`;
exports.redirect = (link) => `/login?next=${encode(link)}`;
