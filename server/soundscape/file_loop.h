#pragma once

#include "soundscape/sound_file.h"

namespace footfall::soundscape {

/// A sound file with no end: its last moment fades into its first. Not for the audio thread.
class FileLoop {
 public:
  explicit FileLoop(SoundFile file);

  /// The next stretch of interleaved frames. It is empty only if the file can no longer be read.
  [[nodiscard]] std::vector<float> next();

  [[nodiscard]] const SoundFile& file() const { return file_; }

 private:
  void join_ends();

  SoundFile file_;
  std::vector<float> head_;
  /// Read but not yet given out. As much as `head_` is held back, in case it proves to be the end.
  std::vector<float> held_;
};

}  // namespace footfall::soundscape
