#include "io/files/pending_file.h"

#include <unistd.h>

#include <cerrno>
#include <fstream>

#include "control/safe_file.h"

namespace footfall::io {

PendingFile::PendingFile(const std::filesystem::path& file) : final_(file), pending_(file) {
  if (is_directory(file)) throw InputError(file, 0, "is a folder");
  // A device or a pipe is written to as it is, and a link is followed.
  if (exists(file) && !is_regular_file(file)) return;
  pending_ = final_ = weakly_canonical(file);
  pending_ += ".part" + std::to_string(getpid());
  if (!std::ofstream(pending_)) throw control::unwritable(file);
}

PendingFile::~PendingFile() {
  std::error_code ignored;
  if (pending_ != final_) remove(pending_, ignored);
}

void PendingFile::write(std::string_view text) const {
  if (!(std::ofstream(pending_, std::ios::binary) << text).flush()) {
    throw control::unwritable(final_);
  }
}

void PendingFile::keep() {
  if (pending_ != final_) rename(pending_, final_);
}

}  // namespace footfall::io
