#include "io/files/text_writer.h"

#include <unistd.h>

#include <utility>

#include "control/safe_file.h"

namespace footfall::io {
namespace {

std::unique_ptr<std::FILE, int (*)(std::FILE*)> create(const std::filesystem::path& file) {
  std::FILE* const created = std::fopen(file.c_str(), "we");
  if (created == nullptr) throw control::unwritable(file);
  return {created, std::fclose};
}

}  // namespace

TextWriter::TextWriter(const std::filesystem::path& file)
    : name_(file),
      file_(create(file)),
      health_(file),
      thread_(std::chrono::milliseconds(100), [this] { flush(); }) {}

void TextWriter::write(std::string_view lines) {
  const std::scoped_lock lock(mutex_);
  if (taken_bytes_ + fresh_.size() > kMostWaitingBytes) return health_.note_gap();
  fresh_ += lines;
}

void TextWriter::flush() {
  {
    const std::scoped_lock lock(mutex_);
    taken_ += std::exchange(fresh_, {});
    taken_bytes_ = taken_.size();
  }
  health_.attend([this] { return write_taken(); });
}

std::string TextWriter::write_taken() {
  const int descriptor = fileno(file_.get());
  std::size_t done = 0;
  while (done < taken_.size()) {
    const ssize_t written = ::write(descriptor, taken_.data() + done, taken_.size() - done);
    if (written < 0 && errno != EINTR) break;
    done += std::max<ssize_t>(written, 0);
  }
  if (done == taken_.size()) {
    taken_ = std::string();
    return "";
  }
  const InputError error = control::unwritable(name_);
  // The file must end with a whole line, should there never be room again.
  const std::size_t whole = std::string_view(taken_).substr(0, done).rfind('\n') + 1;
  const off_t end = lseek(descriptor, -static_cast<off_t>(done - whole), SEEK_CUR);
  taken_.erase(0, end >= 0 && ftruncate(descriptor, end) == 0 ? whole : done);
  return std::string(error.what()) + "; its lines are held until it can be, and the sound goes on";
}

}  // namespace footfall::io
