#include <CLI/CLI.hpp>

#include "cli/event_table.h"
#include "cli/interruption.h"
#include "cli/outputs.h"
#include "cli/performance.h"
#include "cli/progress.h"
#include "engine/engine.h"
#include "io/files/pending_file.h"
#include "io/files/sound_writer.h"

namespace footfall::cli {
namespace {

constexpr double kSimulatedWalkS = 10.0;
constexpr double kTailS = 2.0;
/// Short enough for the sound files' buffers at any rate.
constexpr std::int64_t kRunFrames = 4096;

struct RenderFlags {
  InputFlags inputs;
  SoundFlags sound;
  std::string output;
  std::string events;
  double seconds = 0.0;
};

void render_sound(const RenderFlags& flags, Performance& performance,
                  const std::filesystem::path& file) {
  control::Controller& controller = performance.controller();
  const dsp::Timing timing = controller.setup().timing;
  const auto engine = std::make_unique<engine::Engine>(controller.setup(), performance.mailbox());
  io::SoundWriter writer(file, engine->channel_count(), static_cast<int>(timing.sample_rate_hz),
                         performance.settings().layout_name());

  const double usual_s =
      flags.inputs.files.empty() ? kSimulatedWalkS : performance.duration_s() + kTailS;
  std::int64_t total =
      std::llround((flags.seconds > 0.0 ? flags.seconds : usual_s) * timing.sample_rate_hz);
  const std::atomic<bool>& interrupted = interruption();
  Progress progress;
  std::vector<float> samples;
  for (std::int64_t done = 0; done < total && !interrupted;) {
    const std::int64_t ready = performance.play_until(done + kRunFrames);
    if (flags.seconds == 0.0) total = performance.end_frame().value_or(total);
    const std::int64_t blocks = std::max<std::int64_t>((ready - done) / timing.block_frames, 1);
    const std::int64_t frames =
        std::clamp<std::int64_t>(total - done, 0, blocks * timing.block_frames);

    samples.resize(frames * engine->channel_count());
    controller.streams().refill();
    engine->render(samples);
    controller.collect();
    writer.write(samples);
    done += frames;
    progress.show(done / timing.sample_rate_hz, total / timing.sample_rate_hz);
  }
}

void render(const RenderFlags& flags) {
  std::vector<std::string> read = flags.inputs.files;
  read.push_back(flags.sound.config_file());
  refuse_overwriting(read, {flags.output, flags.events});

  Performance performance(flags.inputs, flags.sound);
  if (flags.inputs.files.empty()) performance.controller().play({"/walker/1/walk", {100}});
  std::string events(kEventHeader);
  performance.watch_events([&](const engine::Event& event) {
    events += event_row(event, performance.settings().setup.timing.sample_rate_hz);
  });

  io::PendingFile sound_file(flags.output);
  std::optional<io::PendingFile> event_file;
  if (!flags.events.empty()) event_file.emplace(flags.events);
  render_sound(flags, performance, sound_file.path());
  if (event_file) {
    event_file->write(events);
    event_file->keep();
  }
  sound_file.keep();
}

}  // namespace

void add_render(CLI::App& app) {
  CLI::App& command = *app.add_subcommand(
      "render", "Turn scores and sensor files, or a simulated walker, into a sound file");
  const auto flags = std::make_shared<RenderFlags>();
  flags->inputs.add_to(command);
  command.add_option("-o,--output", flags->output, "The WAV file to write")
      ->type_name("FILE")
      ->required();
  add_seconds(command, flags->seconds, "How long it is (the inputs and 2 s more; with none, 10)");
  command.add_option("--events", flags->events, "A CSV of each foot's contacts")->type_name("FILE");
  flags->sound.add_to(command);
  command.callback([flags] { render(*flags); });
}

}  // namespace footfall::cli
