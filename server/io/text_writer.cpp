#include "io/text_writer.h"

#include <cerrno>
#include <cstring>

#include "control/console.h"
#include "protocol/input_error.h"

namespace footfall::io {

std::ofstream create_text_file(const std::filesystem::path& file) {
  std::ofstream stream(file, std::ios::binary);
  if (!stream) throw InputError(file, 0, std::string("cannot be written: ") + std::strerror(errno));
  return stream;
}

TextWriter::TextWriter(const std::filesystem::path& file)
    : name_(file),
      file_(create_text_file(file)),
      thread_(std::chrono::milliseconds(100), [this] { flush(); }) {}

void TextWriter::write(std::string_view text) {
  const std::scoped_lock lock(mutex_);
  unwritten_ += text;
}

void TextWriter::flush() {
  std::string text;
  {
    const std::scoped_lock lock(mutex_);
    text.swap(unwritten_);
  }
  if (text.empty() || !file_) return;
  if (!file_.write(text.data(), std::ssize(text)).flush()) {
    console::warn(name_ + " ends here, and the sound goes on: " + std::strerror(errno));
  }
}

}  // namespace footfall::io
