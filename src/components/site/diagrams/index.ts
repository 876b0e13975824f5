export { Arrow, Box, Column, Diagram } from "./Boxes.tsx";
export { Characters, Word } from "./Bytes.tsx";
