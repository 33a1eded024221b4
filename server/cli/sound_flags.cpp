#include "cli/sound_flags.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>

#include "config/toml_writer.h"

namespace footfall::cli {

void SoundFlags::add_text(CLI::App& command, const std::string& flag, const std::string& key,
                          const std::string& help) {
  const auto take = [this, key](const std::string& value) {
    changes_.emplace_back([=](config::Draft& draft) { draft.set(key, config::text_node(value)); });
  };
  command.add_option_function<std::string>(flag, take, help);
}

void SoundFlags::add_whole(CLI::App& command, const std::string& flag, const std::string& key,
                           const std::string& help) {
  // The config's reader takes a number from text, and knows its limits.
  add_text(command, flag, key, help);
  command.get_option(flag)->type_name("N");
}

void SoundFlags::add_choice(CLI::App& command, const std::string& flag, const std::string& key,
                            config::Kind kind) {
  const auto take = [this, key, kind](const std::string& value) {
    changes_.emplace_back([=](config::Draft& draft) { draft.choose(key, kind, value); });
  };
  command
      .add_option_function<std::string>(flag, take,
                                        fmt::format("See `footfall list {}s`", name_of(kind)))
      ->type_name("NAME|FILE");
}

void SoundFlags::add_to(CLI::App& command) {
  using enum config::Kind;
  command.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  command.add_option("--config", config_file_, "Settings, which the other flags override")
      ->type_name("FILE");
  command.add_option("--library", libraries_, "A folder of your own recipes and sounds")
      ->type_name("FOLDER")
      ->allow_extra_args(false)
      ->take_all();
  add_choice(command, "--layout", "audio/layout", kLayout);
  add_choice(command, "--surface", "walkers/surface", kSurface);
  add_choice(command, "--shoe", "walkers/shoe", kShoe);
  add_choice(command, "--soundscape", "soundscape/scene", kSoundscape);
  add_choice(command, "--room", "reverb/room", kRoom);
  add_choice(command, "--map", "tracking/map", kMap);
  add_whole(command, "--seed", "seed", "The same seed and messages give the same samples (1)");
  add_whole(command, "--rate", "audio/rate", "Sample rate in Hz (48000)");
  add_whole(command, "--block", "audio/block", "Frames in a block (64)");
}

config::Draft SoundFlags::draft(const std::vector<config::Asset>& defined) const {
  config::Asset config;
  for (const config::Asset& asset : defined) {
    if (asset.kind == config::Kind::kConfig) config = asset;
  }
  if (!config_file_.empty()) config = config::Asset::read(config::Kind::kConfig, config_file_);

  config::Draft draft(config);
  for (const config::Asset& asset : defined) draft.define(asset);
  for (const std::string& folder : libraries_) draft.add_library(folder);
  for (const auto& change : changes_) change(draft);
  return draft;
}

}  // namespace footfall::cli
