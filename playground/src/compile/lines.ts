export const lineAt = (text: string, position: number) => text.slice(0, position).split('\n').length;
