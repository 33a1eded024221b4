#pragma once

#include "dsp/block.h"
#include "dsp/sample_ring.h"
#include "soundscape/file_loop.h"
#include "soundscape/resampler.h"

namespace footfall::soundscape {

/// A user's sound file, looped, on its way from the disk to the audio thread. However long it is,
/// only two seconds of it are in memory.
class FileStream {
 public:
  /// Reads the first two. Throws InputError.
  FileStream(const std::filesystem::path& path, dsp::Timing timing);

  /// 1, 2, or the 4, 9, 16, 25 or 36 of AmbiX. A file with any other count is mixed down to 1.
  [[nodiscard]] int channels() const noexcept { return channels_; }

  /// Reads ahead. From one thread at a time, never the audio thread, at least twice a second.
  void refill();

  /// Overwrites a block for each channel; or returns false if the disk is late. Audio thread.
  bool read(std::span<dsp::Block> out) noexcept;

  /// True once after each gap, when there is sound again. For the thread that refills.
  [[nodiscard]] bool recovered() noexcept {
    return ring_.filled() >= interleaved_.size() && starved_.exchange(false);
  }

 private:
  FileLoop loop_;
  Resampler resampler_;
  int channels_;
  int block_frames_;
  dsp::SampleRing ring_;
  std::vector<float> ready_;
  std::vector<float> interleaved_;
  std::atomic<bool> starved_ = false;
};

}  // namespace footfall::soundscape
