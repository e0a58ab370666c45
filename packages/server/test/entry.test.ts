jest.mock('mobx', () => {
  throw new Error('mobx was imported');
});
jest.mock('react', () => {
  throw new Error('react was imported');
});

test('the entry loads with neither React nor MobX', async () => {
  expect(Object.keys(await import('formgrove/server')).sort()).toEqual(['parseFormData', 'parseSubmission']);
});
