#include "io/files/file_health.h"

namespace footfall::io {

void FileHealth::attend(const std::function<std::string()>& write) {
  std::unique_lock lock(mutex_);
  writing_since_ = std::chrono::steady_clock::now();
  lock.unlock();
  std::string obstacle = write();
  lock.lock();
  writing_since_.reset();
  obstacle_ = std::move(obstacle);
}

void FileHealth::note_gap() {
  const std::scoped_lock lock(mutex_);
  has_gap_ = true;
}

std::vector<std::string> FileHealth::faults() const {
  // What has waited for longer than this would be lost in a crash.
  constexpr auto kSlow = std::chrono::seconds(1);
  const std::scoped_lock lock(mutex_);
  std::vector<std::string> faults;
  if (!obstacle_.empty()) faults.push_back(obstacle_);
  if (writing_since_ && std::chrono::steady_clock::now() - *writing_since_ > kSlow) {
    faults.push_back(name_ + ": the disk is slow");
  }
  if (has_gap_) faults.push_back(name_ + ": has a gap, since the disk fell too far behind");
  return faults;
}

}  // namespace footfall::io
