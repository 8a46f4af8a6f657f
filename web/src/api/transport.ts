// How a request reaches the library. The browser-only editor is built with engine/transport.ts in place of this file.
export const transport = (path: string, request: RequestInit): Promise<Response> => fetch(path, request);

// Whether the library can start the separate programs that read STEP, DWG and PDF.
export const runsConverters = true;
