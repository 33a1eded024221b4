#include "control/file_streams.h"

#include "control/console.h"
#include "protocol/text.h"

namespace footfall::control {

std::shared_ptr<soundscape::FileStream> FileStreams::open(const std::filesystem::path& file,
                                                          dsp::Timing timing) {
  auto stream = std::make_shared<soundscape::FileStream>(file, timing);
  const std::scoped_lock lock(mutex_);
  entries_.push_back({stream, file});
  return stream;
}

void FileStreams::refill() {
  std::vector<Entry> playing;
  {
    const std::scoped_lock lock(mutex_);
    std::erase_if(entries_, [](const Entry& entry) { return entry.stream.expired(); });
    playing = entries_;
  }
  for (const Entry& entry : playing) {
    const auto stream = entry.stream.lock();
    if (!stream) continue;
    stream->refill();
    if (stream->recovered()) {
      console::warn("the disk was too slow, and left a gap in " + protocol::printable(entry.file));
    }
  }
}

}  // namespace footfall::control
