#include "io/devices/port_audio.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <jack/jack.h>
#include <pa_jack.h>
#include <portaudio.h>
#include <unistd.h>

#include <algorithm>
#include <mutex>

#include "io/real_time.h"
#include "protocol/input_error.h"

namespace footfall::io {
namespace {

/// Held round every call to PortAudio, which is not thread-safe. Meanwhile standard error goes
/// nowhere, since some of ALSA's plug-ins write straight to it.
class LibraryCall {
 public:
  LibraryCall() : lock_(mutex()), saved_(dup(STDERR_FILENO)) {
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    dup2(nowhere, STDERR_FILENO);
    close(nowhere);
  }
  ~LibraryCall() {
    dup2(saved_, STDERR_FILENO);
    close(saved_);
  }
  LibraryCall(const LibraryCall&) = delete;
  LibraryCall& operator=(const LibraryCall&) = delete;

 private:
  static std::mutex& mutex() {
    static std::mutex one;
    return one;
  }

  std::scoped_lock<std::mutex> lock_;
  int saved_;
};

/// Looked up by name, since whether there is an ALSA is PortAudio's affair.
void discard_alsa_messages() {
  if (void* const setter = dlsym(RTLD_DEFAULT, "snd_lib_error_set_handler")) {
    reinterpret_cast<void (*)(void (*)())>(setter)([] {});
  }
}

/// Once it has joined a JACK server, PortAudio aborts the program at its end if that server has
/// gone. It has no switch for this, but it gives up on JACK where its name is one letter too long.
void keep_away_from_jack() {
  static const std::string too_long(jack_client_name_size(), '-');
  PaJack_SetClientName(too_long.c_str());
}

PaStreamParameters parameters_for(int device, Format format) {
  constexpr double kBlocksBuffered = 3.0;
  return {device, format.channels, paFloat32,
          kBlocksBuffered * format.block_frames / format.sample_rate_hz, nullptr};
}

class CardStream final : public Stream {
 public:
  CardStream(std::string name, int device, Format format)
      : name_(std::move(name)), channels_(format.channels) {
    const LibraryCall call;
    const PaStreamParameters parameters = parameters_for(device, format);
    const bool plays = format.direction == Direction::kOutput;
    check(Pa_OpenStream(&stream_, plays ? nullptr : &parameters, plays ? &parameters : nullptr,
                        format.sample_rate_hz, format.block_frames, paClipOff, on_block, this));
  }
  ~CardStream() override {
    const LibraryCall call;
    Pa_AbortStream(stream_);
    Pa_CloseStream(stream_);
  }
  CardStream(const CardStream&) = delete;
  CardStream& operator=(const CardStream&) = delete;

  void start(StreamClient& client) override {
    const LibraryCall call;
    const InheritedPriority priority(Priority::kAudio);
    client_ = &client;
    check(Pa_StartStream(stream_));
  }

  bool may_resume() const override { return false; }

 private:
  static int on_block(const void* input, void* output, unsigned long frames,
                      const PaStreamCallbackTimeInfo* /*times*/, PaStreamCallbackFlags flags,
                      void* self) {
    const auto& card = *static_cast<CardStream*>(self);
    const std::size_t samples = frames * card.channels_;
    card.client_->process({{static_cast<float*>(output), output != nullptr ? samples : 0},
                           {static_cast<const float*>(input), input != nullptr ? samples : 0},
                           (flags & paOutputUnderflow) != 0});
    return paContinue;
  }

  void check(PaError error) const {
    if (error == paNoError) return;
    throw InputError(fmt::format("cannot open {}: {}", name_, Pa_GetErrorText(error)));
  }

  PortAudio library_;
  std::string name_;
  std::size_t channels_;
  PaStream* stream_ = nullptr;
  StreamClient* client_ = nullptr;
};

}  // namespace

PortAudio::PortAudio() {
  const LibraryCall call;
  discard_alsa_messages();
  keep_away_from_jack();
  ready_ = Pa_Initialize() == paNoError;
  for (int index = 0; ready_ && index < Pa_GetDeviceCount(); ++index) {
    const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
    const PaHostApiInfo& system = *Pa_GetHostApiInfo(info.hostApi);
    // PipeWire's JACK takes any name. Its devices keep their places, with no channels to offer.
    const bool is_ours = system.type != paJACK;
    devices_.push_back({info.name, system.name, is_ours ? info.maxOutputChannels : 0,
                        is_ours ? info.maxInputChannels : 0,
                        static_cast<int>(info.defaultSampleRate),
                        index == Pa_GetDefaultOutputDevice()});
  }
}

PortAudio::~PortAudio() {
  const LibraryCall call;
  if (ready_) Pa_Terminate();
}

int PortAudio::index_of(const Device& device) const {
  const auto found = std::find_if(devices_.begin(), devices_.end(), [&](const Device& each) {
    return each.name == device.name && each.system == device.system;
  });
  return static_cast<int>(found - devices_.begin());
}

bool PortAudio::plays(const Device& device, Format format) const {
  const LibraryCall call;
  const PaStreamParameters parameters = parameters_for(index_of(device), format);
  return Pa_IsFormatSupported(nullptr, &parameters, format.sample_rate_hz) == paFormatIsSupported;
}

std::unique_ptr<Stream> PortAudio::open(const Device& device, Format format) const {
  return std::make_unique<CardStream>(device.name, index_of(device), format);
}

}  // namespace footfall::io
