// The build embeds these files as text.
declare module '*.fish' {
  const text: string;
  export default text;
}
