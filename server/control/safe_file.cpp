#include "control/safe_file.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

namespace footfall::control {

InputError unwritable(const std::filesystem::path& file) {
  const char* const cause = std::strerror(errno);
  return {file, 0, std::string("cannot be written: ") + cause};
}

void write_safely(const std::filesystem::path& file, std::string_view text, int permissions) {
  std::error_code ignored;
  create_directories(file.parent_path(), ignored);
  const std::string pending = file.string() + ".part";
  const int descriptor =
      open(pending.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, permissions);
  bool whole = descriptor >= 0;
  while (whole && !text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    whole = written > 0;
    if (whole) text.remove_prefix(written);
  }
  whole = whole && fsync(descriptor) == 0 && std::rename(pending.c_str(), file.c_str()) == 0;
  const int cause = errno;
  close(descriptor);
  if (!whole) {
    unlink(pending.c_str());
    errno = cause;
    throw unwritable(file);
  }
  // The new name is part of the folder, which has to reach the disk too.
  const int folder = open(file.parent_path().c_str(), O_RDONLY | O_CLOEXEC);
  fsync(folder);
  close(folder);
}

}  // namespace footfall::control
