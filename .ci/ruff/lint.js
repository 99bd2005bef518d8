// Lints every Python file of the checkout and checks its format, by ruff.toml.
// With --write it formats the files first. The exit status is 1 on any finding.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const ruff = new Workspace(parse(readFileSync("ruff.toml", "utf8")), PositionEncoding.Utf32);

function findings(path) {
  let source = readFileSync(path, "utf8");
  const found = [];
  try {
    const formatted = ruff.format(source);
    if (process.argv.includes("--write")) writeFileSync(path, (source = formatted));
    if (formatted !== source) found.push(`${path}: not formatted; --write formats it`);
  } catch (error) {
    found.push(`${path}: ${error.message}`);
  }
  for (const { start_location: at, code, message } of ruff.check(source)) {
    found.push(`${path}:${at.row}:${at.column}: ${code} ${message}`);
  }
  return found;
}

const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.py"];
const paths = execFileSync("git", listing, { encoding: "utf8" }).split("\0").filter(existsSync);
const all = paths.length > 0 ? paths.flatMap(findings) : ["no Python files were found"];
for (const finding of all) console.error(finding);
console.log(`ruff ${Workspace.version()}: ${paths.length} files, ${all.length} findings`);
process.exitCode = all.length > 0 ? 1 : 0;
