#!/usr/bin/env node
// A URL router: `/` is the delimiter, and the HTTP method travels as metadata.
//   router.js GET /tickets/42     runs a route
//   router.js GET /tickets/42/    lists what may follow, if that is no route
import { arg, chain, dispatcher, on, under } from 'tabrule';
import { Eq, Intersection, Metadata, Tokens } from 'tabrule/rules';

function route(method, tokens, handler) {
  const isMethod = new Metadata({ field: 'method', matcher: new Eq({ string: method, caseSensitive: false }) });
  return on(new Intersection({ rules: [isMethod, new Tokens({ tokens })] }), handler);
}

const id = arg('id', /^\d+$/);

const router = dispatcher({ delimiter: '/' }, [
  route('GET', ['tickets'], () => 'all tickets'),
  route('POST', ['tickets'], () => 'ticket created'),
  under(
    ['tickets', id],
    [
      chain((match, log) => log(`loading ticket ${match.get(id)}`)),
      route('GET', [], (match) => `ticket ${match.get(id)}`),
      route('GET', ['comments'], (match) => `comments on ticket ${match.get(id)}`),
      route('POST', ['close'], (match) => `ticket ${match.get(id)} closed`),
    ],
  ),
]);

const [method = 'GET', path = '/'] = process.argv.slice(2);
const request = { path, metadata: { method } };
const dispatch = router.dispatch(request);
if (dispatch.hasMatches) {
  console.log(await dispatch.run(console.log));
} else {
  console.log(['404', ...(await router.complete(request)).map((near) => `try ${method} ${near}`)].join('\n'));
  process.exitCode = 1;
}
