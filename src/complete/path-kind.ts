// Which paths a notation, or the KIND of `__argc_value=KIND`, asks for.

export interface PathKind {
  readonly foldersOnly: boolean;
  /** In lower case. A file must have one, if there are any. */
  readonly endings: readonly string[];
  readonly glob?: string;
}

export function pathKindOf(kind = ""): PathKind | undefined {
  const filter = /^[\w-]*(?:file|path)s?[?*+~]?:(.+)$/is.exec(kind)?.[1] ?? "";
  const bare = filter.replace(/[?*+~]$/, "");
  if (/[*{]/.test(bare)) return { foldersOnly: false, endings: [], glob: filter };
  if (/path|file|arg|any/i.test(kind)) {
    return { foldersOnly: false, endings: bare.toLowerCase().split(",").filter(Boolean) };
  }
  return /dir|folder/i.test(kind) ? { foldersOnly: true, endings: [] } : undefined;
}
