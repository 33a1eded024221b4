#include <sysexits.h>

#include <CLI/CLI.hpp>

#include "cli/daemon.h"
#include "cli/outputs.h"
#include "cli/sound_flags.h"
#include "config/settings_reader.h"
#include "config/toml_writer.h"
#include "control/console.h"
#include "io/deadline.h"

namespace footfall::cli {
namespace {

using namespace std::chrono_literals;

struct ServeFlags {
  SoundFlags sound;
  RunFiles::Names files;
  bool demo = false;
  std::string experiment;
  std::string participant;
  std::string results;
};

/// Whatever hangs, the process ends: with EX_TEMPFAIL if a supervisor should start it again.
void finish(Daemon& daemon, io::Deadline& deadline) {
  deadline.set(30s, EX_IOERR, "the disk does not answer, so the files are left unfinished");
  daemon.finish();
  if (daemon.hung()) {
    io::Deadline::expire(EX_TEMPFAIL,
                         "the sound system has hung; the files are finished, and it ends");
  }
  deadline.set(5s, EXIT_SUCCESS, "the device does not close; the files are finished");
}

void serve(const ServeFlags& flags) {
  io::Deadline deadline;
  const console::Queue console_queue;
  io::Reactor reactor;
  refuse_overwriting({flags.sound.config_file()},
                     {flags.files.record, flags.files.log, flags.files.events});
  config::Draft draft = flags.sound.draft();
  if (flags.demo && !draft.has("soundscape", "scene")) {
    draft.set("soundscape/scene", config::text_node("forest"));
  }
  if (!flags.results.empty()) {
    draft.set("results", config::text_node(std::filesystem::absolute(flags.results)));
  }
  std::optional<config::Asset> experiment;
  if (config::names_a_file(flags.experiment)) {
    experiment = config::Asset::read(config::Kind::kExperiment, flags.experiment);
    draft.add_library(experiment->folder);
    draft.define(*experiment);
  }

  deadline.set(30s, EX_TEMPFAIL, "the sound system does not answer");
  Rig rig = open_rig(draft);
  deadline.lift();
  Daemon daemon(reactor, std::move(rig), flags.files);
  if (!flags.experiment.empty()) {
    const config::Library& library = daemon.controller().conductor().library();
    daemon.runner().start(
        experiment ? *experiment : library.find(config::Kind::kExperiment, flags.experiment),
        flags.participant);
  }
  if (flags.demo) {
    daemon.controller().play({"/walker/1/circle", {1.4}});
    daemon.controller().play({"/walker/1/walk", {100}});
  }
  daemon.run();
  finish(daemon, deadline);
}

}  // namespace

void add_serve(CLI::App& app) {
  CLI::App& command = *app.add_subcommand("serve", "Take OSC, and play");
  const auto flags = std::make_shared<ServeFlags>();
  SoundFlags& sound = flags->sound;
  sound.add_to(command);
  sound.add_text(command, "--device", "audio/device", "See `footfall list devices`; or null");
  sound.add_text(command, "--microphone", "microphone/device", "A device that hears real steps");
  sound.add_text(command, "--listen", "network/listen", "An address of this machine (127.0.0.1)");
  sound.add_whole(command, "--osc-port", "network/osc_port", "UDP and TCP; 0 is off (9000)");
  sound.add_whole(command, "--http-port", "network/http_port",
                  "The tablet page and OSCQuery; 0 is off (8080)");
  sound.add_whole(command, "--adm-port", "adm/port", "A port of its own for ADM-OSC, such as 4001");
  command.add_option("--record", flags->files.record, "A WAV file of the output")
      ->type_name("FILE");
  command.add_option("--log", flags->files.log, "A score that renders the same samples")
      ->type_name("FILE");
  command.add_option("--events", flags->files.events, "A CSV of each foot's contacts")
      ->type_name("FILE");
  CLI::Option* const participant =
      command.add_option("--participant", flags->participant, "Whose run it is")->type_name("ID");
  participant->needs(
      command.add_option("--experiment", flags->experiment, "Starts or resumes a run")
          ->type_name("NAME|FILE")
          ->needs(participant));
  command.add_option("--results", flags->results, "Where runs are kept (results)")
      ->type_name("FOLDER");
  command.add_flag("--demo", flags->demo, "A simulated walker circles in the forest");
  command.callback([flags] { serve(*flags); });
}

}  // namespace footfall::cli
