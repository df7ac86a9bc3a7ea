// The build embeds these files as text.
declare module '*.bash' {
  const text: string;
  export default text;
}
