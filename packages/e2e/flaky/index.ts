// The browser tests' way to the flaky server.
export * from '../../flaky/src';
