// Extra certificates double the time that Node takes to start, and the tests start it thousands of times. Only npm needs
// them.
if (process.env.NODE_EXTRA_CA_CERTS) {
  process.env.TABRULE_CERTIFICATES = process.env.NODE_EXTRA_CA_CERTS;
  delete process.env.NODE_EXTRA_CA_CERTS;
}

/** The variables that a command which uses the network needs. */
export const forNetwork = process.env.TABRULE_CERTIFICATES
  ? { NODE_EXTRA_CA_CERTS: process.env.TABRULE_CERTIFICATES }
  : {};
