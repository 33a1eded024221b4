#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/sound_flags.h"
#include "config/surface_reader.h"
#include "io/devices/device_choice.h"
#include "io/devices/sound_system.h"
#include "protocol/input_error.h"
#include "protocol/reference.h"
#include "protocol/text.h"

namespace footfall::cli {
namespace {

constexpr const char* kListable =
    "surfaces, shoes, soundscapes, sounds, rooms, layouts, maps, experiments, devices, addresses "
    "or parameters";

struct ListFlags {
  std::string what;
  std::string surface;
  SoundFlags sound;
};

void list_assets(const config::Library& library, config::Kind kind) {
  for (const std::string& name : library.names(kind)) {
    std::string description;
    try {
      const config::Node root = library.find(kind, name).parse();
      if (const config::Node* found = root.find("description")) description = found->text;
    } catch (const InputError& error) {
      description = error.what();
    }
    const std::string line =
        fmt::format("{:<18} {}", protocol::printable(name), protocol::printable(description));
    std::cout << protocol::trimmed(line) << '\n';
  }
}

void list_parameters(const config::Asset& surface) {
  config::Document document(surface.parse(), surface.origin());
  static_cast<void>(config::read_surface(document.root(), surface.folder));
  for (const config::Parameter& parameter : document.parameters()) {
    std::string value = parameter.text;
    for (const double number : parameter.numbers) value += fmt::format("{:g} ", number);
    if (!parameter.numbers.empty()) {
      value += fmt::format(" # {:g} to {:g}", parameter.limits.low, parameter.limits.high);
    }
    std::cout << fmt::format("/surface/{}/{} {}\n", surface.name,
                             protocol::printable(parameter.path), value);
  }
}

void list(const ListFlags& flags) {
  const std::string what = protocol::canonical_name(flags.what);
  if (what == "devices") {
    std::cout << describe(io::SoundSystem().devices()) << '\n';
    return;
  }
  if (what == "addresses") {
    std::cout << protocol::address_reference();
    return;
  }
  const config::Settings settings = flags.sound.draft().finish();
  if (what == "parameters") {
    return list_parameters(settings.library.find(
        config::Kind::kSurface, flags.surface.empty() ? settings.surface : flags.surface));
  }
  for (std::size_t kind = 1; kind < config::kKindNames.size(); ++kind) {
    if (what != fmt::format("{}s", config::kKindNames[kind])) continue;
    return list_assets(settings.library, static_cast<config::Kind>(kind));
  }
  throw InputError("cannot list " + protocol::printable(flags.what) + "; choose " + kListable);
}

}  // namespace

void add_list(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("list", "Show what there is to choose from");
  const auto flags = std::make_shared<ListFlags>();
  command.add_option("WHAT", flags->what, kListable)->required();
  command.add_option("SURFACE", flags->surface, "Whose parameters");
  flags->sound.add_to(command);
  command.callback([flags] { list(*flags); });
}

}  // namespace footfall::cli
