#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/performance.h"
#include "config/validation.h"
#include "protocol/input_error.h"
#include "protocol/text.h"
#include "spatial/sofa_head.h"

namespace footfall::cli {
namespace {

struct CheckFlags {
  InputFlags inputs;
  SoundFlags sound;
};

/// Plays every cue to a controller, and throws away the commands that it makes.
void rehearse(Performance& performance) {
  engine::Mailbox& mailbox = performance.mailbox();
  do {
    performance.play_until(INT64_MAX);
    while (mailbox.due(INT64_MAX) != nullptr) mailbox.done(0);
    performance.controller().collect();
  } while (!performance.over());
}

/// Returns what the file turned out to be.
std::string check_file(const std::string& file, const CheckFlags& flags) {
  const std::string ending =
      protocol::canonical_name(std::filesystem::path(file).extension().string());
  if (ending != ".toml" && ending != ".json") {
    Performance performance({{file}, flags.inputs.options}, flags.sound);
    rehearse(performance);
    return fmt::format("input of {:.1f} s", performance.duration_s());
  }

  // A recipe is put to use as well, which opens the files that it names.
  const config::Asset asset = config::Asset::read(config::kind_of(file), file);
  config::Draft draft =
      asset.kind == config::Kind::kConfig ? config::Draft(asset) : flags.sound.draft();
  if (asset.kind != config::Kind::kConfig) {
    draft.add_library(asset.folder);
    draft.add_library(asset.folder.parent_path());
    draft.define(asset);
  }
  constexpr std::array<std::string_view, config::kKindNames.size()> kKeys{
      "", "audio/layout",     "walkers/surface", "walkers/shoe",
      "", "soundscape/scene", "reverb/room",     "tracking/map",
      ""};
  if (const std::string_view key = kKeys[static_cast<std::size_t>(asset.kind)]; !key.empty()) {
    draft.choose(key, asset.kind, file);
  }
  const config::Settings settings = draft.finish();
  config::validate(asset, settings.library);

  struct Idle final : control::Host {
    std::int64_t now() override { return 0; }
  } host;
  engine::Mailbox mailbox;
  control::Controller controller(settings, mailbox, host);
  if (asset.kind == config::Kind::kSound) controller.play({"/source/2/sound", {asset.name}});
  if (settings.setup.layout.kind == spatial::Layout::Kind::kBinaural) {
    const spatial::SofaHead head(settings.setup.layout.sofa_file,
                                 settings.setup.timing.sample_rate_hz);
  }
  return std::string(name_of(asset.kind));
}

void check(const CheckFlags& flags) {
  std::string faults;
  for (const std::string& file : flags.inputs.files) {
    try {
      const std::string kind = check_file(file, flags);
      std::cout << file << ": a valid " << kind << '\n';
    } catch (const InputError& error) {
      faults += (faults.empty() ? "" : "\nfootfall: ") + std::string(error.what());
    }
  }
  if (!faults.empty()) throw InputError(faults);
}

}  // namespace

void add_check(CLI::App& app) {
  CLI::App& command = *app.add_subcommand(
      "check", "Check configs, layouts, recipes, scenes, scores and sensor files");
  const auto flags = std::make_shared<CheckFlags>();
  flags->inputs.add_to(command);
  command.get_option("INPUT")->required()->description("The files to check");
  flags->sound.add_to(command);
  command.callback([flags] { check(*flags); });
}

}  // namespace footfall::cli
