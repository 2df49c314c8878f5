const { url } = require("evergreen-url/template");

exports.path = (user, post) => url`https://api.test/users/${user}/posts/${post}`;
exports.search = (id, text, page) => url`https://api.test/users/${id}/posts?q=${text}&page=${page}`;
exports.onBase = (base, user, text) => url`${base}/users/${user}?q=${text}`;
exports.redirect = (link) => url`/login?next=${link}`;
