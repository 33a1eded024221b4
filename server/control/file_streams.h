#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "soundscape/file_stream.h"

namespace footfall::control {

/// Every sound file that is playing. For any thread but the audio thread.
class FileStreams {
 public:
  /// Throws InputError.
  [[nodiscard]] std::shared_ptr<soundscape::FileStream> open(const std::filesystem::path& file,
                                                             dsp::Timing timing);

  /// Reads ahead in each. Call it from one thread, at least twice a second of sound.
  void refill();

 private:
  struct Entry {
    std::weak_ptr<soundscape::FileStream> stream;
    std::string file;
  };

  std::mutex mutex_;
  std::vector<Entry> entries_;
};

}  // namespace footfall::control
