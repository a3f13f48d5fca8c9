//! From a file's bytes to text, in the encodings that spreadsheets save.

use super::refusal::Refusal;

/// What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

#[derive(Clone, Debug, PartialEq)]
pub struct Decoded {
    /// With `\n` line ends.
    pub text: String,
    /// Nothing marked the encoding, and it was not UTF-8.
    pub assumed_windows: bool,
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|symbol| symbol.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into())).unwrap_or(byte.into())
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let letters: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|symbol| !symbol.is_ascii()).count()).sum();
    letters > bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, Refusal> {
    let zeros_from = |start: usize| bytes.iter().take(400).skip(start).step_by(2).filter(|byte| **byte == 0).count();
    let (text, assumed_windows) = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(Refusal::Workbook),
        [0xff, 0xfe, rest @ ..] => (utf16(rest, u16::from_le_bytes), false),
        [0xfe, 0xff, rest @ ..] => (utf16(rest, u16::from_be_bytes), false),
        _ if zeros_from(1) > 2 + 2 * zeros_from(0) => (utf16(bytes, u16::from_le_bytes), false),
        _ if zeros_from(0) > 2 + 2 * zeros_from(1) => (utf16(bytes, u16::from_be_bytes), false),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => (text.to_owned(), false),
            // One stray byte does not turn a file of good UTF-8 letters into another encoding.
            Err(_) if is_mostly_utf8(bytes) => (String::from_utf8_lossy(bytes).into_owned(), false),
            Err(_) => {
                (bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).iter().copied().map(windows_1252).collect(), true)
            }
        },
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\0');
    if text.contains('\0') {
        return Err(Refusal::NotText);
    }
    Ok(Decoded { text: text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"), assumed_windows })
}
