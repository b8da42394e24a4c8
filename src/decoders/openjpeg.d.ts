declare module '@cornerstonejs/codec-openjpeg/decodewasmjs' {
  export interface Decoder {
    getEncodedBuffer(length: number): Uint8Array;
    decodeSubResolution(level: number, layers: number): void;
    getFrameInfo(): { bitsPerSample: number; componentCount: number; isSigned: boolean };
    calculateSizeAtDecompositionLevel(level: number): { width: number; height: number };
    getDecodedBuffer(): Uint8Array;
    delete(): void;
  }
  export interface Codec {
    J2KDecoder: new () => Decoder;
  }
  export default function load(): Promise<Codec>;
}
