declare module 'virtual:screen-font' {
  const base64: string;
  export default base64;
}
