#include "io/sound_system.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <pa_linux_alsa.h>
#include <portaudio.h>
#include <unistd.h>

#include "protocol/input_error.h"

namespace footfall::io {
namespace {

/// While it lives, standard error goes nowhere. Some of ALSA's plug-ins write straight to it.
class Hush {
 public:
  Hush() : saved_(dup(STDERR_FILENO)) {
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    dup2(nowhere, STDERR_FILENO);
    close(nowhere);
  }
  ~Hush() {
    dup2(saved_, STDERR_FILENO);
    close(saved_);
  }
  Hush(const Hush&) = delete;
  Hush& operator=(const Hush&) = delete;

 private:
  int saved_;
};

/// Looked up by name, since which of these libraries there are is PortAudio's affair.
void discard_library_messages() {
  using Setter = void (*)(void (*)());
  for (const char* name :
       {"snd_lib_error_set_handler", "jack_set_error_function", "jack_set_info_function"}) {
    if (void* const setter = dlsym(RTLD_DEFAULT, name)) reinterpret_cast<Setter>(setter)([] {});
  }
}

PaStreamParameters parameters_for(const Device& device, Format format) {
  constexpr double kBlocksBuffered = 3.0;
  return {device.index, format.channels, paFloat32,
          kBlocksBuffered * format.block_frames / format.sample_rate_hz, nullptr};
}

template <typename Client>
class CardStream final : public Stream<Client> {
 public:
  CardStream(const Device& device, Format format) : name_(device.name), channels_(format.channels) {
    const Hush hush;
    const PaStreamParameters parameters = parameters_for(device, format);
    check(Pa_OpenStream(&stream_, kPlays ? nullptr : &parameters, kPlays ? &parameters : nullptr,
                        format.sample_rate_hz, format.block_frames, paClipOff, callback, this));
    if (device.system == "ALSA") PaAlsa_EnableRealtimeScheduling(stream_, 1);
  }
  ~CardStream() override {
    const Hush hush;
    Pa_AbortStream(stream_);
    Pa_CloseStream(stream_);
  }
  CardStream(const CardStream&) = delete;
  CardStream& operator=(const CardStream&) = delete;

  void start(Client& client) override {
    const Hush hush;
    client_ = &client;
    check(Pa_StartStream(stream_));
  }

 private:
  static constexpr bool kPlays = std::is_same_v<Client, Renderer>;

  static int callback(const void* input, void* output, unsigned long frames,
                      const PaStreamCallbackTimeInfo* /*times*/, PaStreamCallbackFlags flags,
                      void* self) {
    const auto& card = *static_cast<CardStream*>(self);
    const std::size_t samples = frames * card.channels_;
    if constexpr (kPlays) {
      card.client_->render({static_cast<float*>(output), samples},
                           (flags & paOutputUnderflow) != 0);
    } else if (input != nullptr) {
      card.client_->capture({static_cast<const float*>(input), samples});
    }
    return paContinue;
  }

  void check(PaError error) const {
    if (error == paNoError) return;
    throw InputError(fmt::format("cannot open {}: {}", name_, Pa_GetErrorText(error)));
  }

  std::string name_;
  std::size_t channels_;
  PaStream* stream_ = nullptr;
  Client* client_ = nullptr;
};

}  // namespace

SoundSystem::SoundSystem() {
  const Hush hush;
  discard_library_messages();
  ready_ = Pa_Initialize() == paNoError;
  for (int index = 0; ready_ && index < Pa_GetDeviceCount(); ++index) {
    const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
    const PaHostApiInfo& system = *Pa_GetHostApiInfo(info.hostApi);
    devices_.push_back({index, info.name, system.type == paJACK ? "JACK" : system.name,
                        info.maxOutputChannels, info.maxInputChannels,
                        static_cast<int>(info.defaultSampleRate),
                        index == Pa_GetDefaultOutputDevice()});
  }
}

SoundSystem::~SoundSystem() {
  const Hush hush;
  if (ready_) Pa_Terminate();
}

bool SoundSystem::plays(const Device& device, Format format) const {
  const Hush hush;
  const PaStreamParameters parameters = parameters_for(device, format);
  return ready_ &&
         Pa_IsFormatSupported(nullptr, &parameters, format.sample_rate_hz) == paFormatIsSupported;
}

std::unique_ptr<Output> SoundSystem::open(const Device& device, Format format) const {
  return std::make_unique<CardStream<Renderer>>(device, format);
}

std::unique_ptr<Input> SoundSystem::open_input(const Device& device, Format format) const {
  return std::make_unique<CardStream<Capturer>>(device, format);
}

}  // namespace footfall::io
