import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** Serves on a free loopback port. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Answers with what it was sent. */
export async function echo(request, response) {
  response.end(
    JSON.stringify({
      url: request.url,
      type: request.headers["content-type"],
      referrer: request.headers.referer,
      body: await text(request),
    }),
  );
}
