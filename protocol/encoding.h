#pragma once

#include <string>

namespace footfall::protocol {

/// Text as people save it, turned into UTF-8 with `\n` line ends. It may be UTF-8, UTF-16 or
/// UTF-32, with or without a byte-order mark. A byte that is none of these is read as Windows-1252.
/// What is not text at all comes out with zero bytes in it.
[[nodiscard]] std::string decode_text(std::string bytes);

}  // namespace footfall::protocol
