// Loads a lazy part of the app. The build bundles this, and packs the chunks that the part shares with others into its file.

/** @type {Record<string, Promise<unknown>>} */
const instances = {};

/**
 * Gives a function that loads the file once, and may be called again after a failure.
 * @param {URL} url
 * @param {string[]} chunks
 * @param {() => WebAssembly.Imports} imports
 */
export function lazyFile(url, chunks, imports) {
  const load = async () => {
    // Streaming would fail on a host that does not know the media type of WebAssembly.
    const part = await WebAssembly.compile(await (await fetch(url)).arrayBuffer());
    /** @param {string} chunk */
    const instance = (chunk) => (instances[chunk] ??= WebAssembly.instantiate(WebAssembly.Module.customSections(part, chunk)[0], imports()));
    await Promise.all(chunks.map(instance));
    await WebAssembly.instantiate(part, imports());
  };
  /** @type {Promise<void> | undefined} */
  let loading;
  return () =>
    (loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    }));
}
