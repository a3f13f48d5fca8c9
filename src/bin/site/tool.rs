//! Files and other programs, with errors that name them.

use std::path::Path;
use std::process::Command;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

pub fn read(path: impl AsRef<Path>) -> Result<Vec<u8>> {
    Ok(std::fs::read(&path).map_err(|error| format!("{}: {error}", path.as_ref().display()))?)
}

pub fn read_text(path: impl AsRef<Path>) -> Result<String> {
    Ok(String::from_utf8(read(path)?)?)
}

/// Gives what it prints. A warning is an error.
pub fn run(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() || !output.stderr.is_empty() {
        return Err(format!("{command:?}:\n{}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(output.stdout)
}

pub fn minify(path: &Path, options: &[&str]) -> Result<Vec<u8>> {
    run(Command::new("esbuild").args(["--log-level=warning", "--minify", "--charset=utf8"]).args(options).arg(path))
}
