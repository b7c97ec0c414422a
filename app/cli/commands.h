#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"

namespace lidarscope::cli {

struct Command
{
    QString name;
    /// What follows the name, one form a line.
    QStringList forms;
    QString summary;
    Arguments::Syntax syntax;
    Exit (*run)(const Arguments &) = nullptr;
};

// Each is in the file of its name.
Command infoCommand();
Command decodeCommand();
Command exportCommand();
Command recordCommand();
Command configCommand();
Command doCommand();
Command checkCommand();
Command eventsCommand();
Command discoverCommand();
Command wifiCommand();
Command emulateCommand();

} // namespace lidarscope::cli
