#include "protocol/text_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "protocol/encoding.h"
#include "protocol/input_error.h"

namespace footfall::protocol {
namespace {

class OpenFile {
 public:
  /// Does not block, as a plain `open` would on a pipe that nothing will ever write to.
  explicit OpenFile(const std::filesystem::path& file)
      : file_(file), descriptor_(open(file.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC)) {
    if (descriptor_ < 0) fail();
    constexpr int kWriterPatienceMs = 1000;
    pollfd readable{descriptor_, POLLIN};
    poll(&readable, 1, kWriterPatienceMs);
    // From here on a pipe waits for a slow writer, and ends at once if it has none.
    fcntl(descriptor_, F_SETFL, O_RDONLY);
  }
  ~OpenFile() { close(descriptor_); }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;

  /// Empty at the end, and good until the next call.
  std::string_view read_some() {
    ssize_t size = 0;
    while ((size = read(descriptor_, buffer_.data(), buffer_.size())) < 0) {
      if (errno != EINTR) fail();
    }
    return {buffer_.data(), static_cast<std::size_t>(size)};
  }

 private:
  [[noreturn]] void fail() const {
    throw InputError(file_, 0, "cannot be read: " + std::generic_category().message(errno));
  }

  std::string file_;
  std::array<char, 1U << 16U> buffer_;
  int descriptor_;
};

}  // namespace

std::string read_bytes(const std::filesystem::path& file, std::size_t limit_mib) {
  std::error_code unknown;
  const std::filesystem::file_status kind = status(file, unknown);
  if (is_directory(kind)) throw InputError(file, 0, "is a folder");
  if (is_other(kind) && !is_fifo(kind)) throw InputError(file, 0, "is a device, not a file");

  std::string bytes;
  const auto refuse_above_limit = [&](std::uintmax_t size) {
    if (size <= limit_mib << 20U) return;
    throw InputError(file, 0, fmt::format("is larger than the limit of {} MiB", limit_mib));
  };
  if (const std::uintmax_t size = file_size(file, unknown); !unknown) {
    refuse_above_limit(size);
    bytes.reserve(size);
  }
  OpenFile opened(file);
  for (auto chunk = opened.read_some(); !chunk.empty(); chunk = opened.read_some()) {
    refuse_above_limit(bytes.size() + chunk.size());
    bytes += chunk;
  }
  if (is_fifo(kind) && bytes.empty()) throw InputError(file, 0, "is a pipe with nothing in it");
  return bytes;
}

std::string read_text(const std::filesystem::path& file) {
  std::string text = decode_text(read_bytes(file));
  if (text.find('\0') != std::string::npos) throw InputError(file, 0, "is not a text file");
  return text;
}

}  // namespace footfall::protocol
