#pragma once

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <thread>

#include "support/process.h"

namespace footfall::test {

/// An ALSA device called "piped" that plays stereo into a named pipe, which this empties in real
/// time. While nobody has the pipe open, whoever opens the device is held up inside ALSA.
class PipedCard {
 public:
  PipedCard() {
    mkfifo(pipe_.c_str(), S_IRWXU);
    plug_in();
    open_pipe();
  }

  Words environment() const { return {"ALSA_CONFIG_PATH=" + folder_.path("alsa.conf")}; }

  void plug_in() const {
    configure(fmt::format("pcm.piped {{ type file slave.pcm {{ type null }} file '{}' }}", pipe_));
  }
  /// It leaves the list of devices.
  void unplug() const { configure(""); }

  void open_pipe() {
    reader_ = std::jthread([this, end = open(pipe_.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC)](
                               const std::stop_token& stop) {
      std::array<float, 2 * 480> samples{};
      for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
        if (read(end, samples.data(), sizeof samples) > 0 && samples[0] != 0.0F) {
          ++reads_with_sound_;
        }
      }
      close(end);
    });
  }
  void close_pipe() { reader_ = {}; }

  bool hears_sound() const {
    const int before = reads_with_sound_;
    return eventually([&] { return reads_with_sound_ > before + 20; });
  }

 private:
  void configure(const std::string& text) const {
    // PortAudio insists on a default.
    std::filesystem::rename(folder_.write("next.conf", "pcm.default { type null }\n" + text),
                            folder_.path("alsa.conf"));
  }

  ScratchFolder folder_;
  std::string pipe_ = folder_.path("pipe");
  std::atomic<int> reads_with_sound_ = 0;
  std::jthread reader_;
};

}  // namespace footfall::test
