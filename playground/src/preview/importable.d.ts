/** Written by build/preview-page.mjs: a function that loads each module, by its name. */
declare module 'virtual:importable' {
  const loaders: Record<string, () => object>;
  export default loaders;
}
