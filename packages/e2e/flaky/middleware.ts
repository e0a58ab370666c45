export * from '../../flaky/src/middleware';
