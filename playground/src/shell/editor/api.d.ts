/** Written by build/describe-api.mjs. */
declare module 'virtual:api' {
  export interface ApiProp {
    name: string;
    doc: string;
    /** Its type, if that is short. */
    detail: string;
    /** False for an attribute that is only passed on to the element. */
    isOwn: boolean;
    takes: 'flag' | 'text' | 'expression';
    values: string[];
  }

  export interface ApiExport {
    name: string;
    module: string;
    doc: string;
    /** Only components have props. */
    props?: ApiProp[];
  }

  const api: ApiExport[];
  export default api;
}
