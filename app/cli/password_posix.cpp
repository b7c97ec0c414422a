#include "app/cli/console.h"
#include "app/cli/password.h"
#include "app/process/interrupt_watcher.h"

#include <QScopeGuard>

#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace lidarscope::cli {

Result<QString> readPassword(const QString &prompt)
{
    termios usual{};
    const bool isTerminal = tcgetattr(STDIN_FILENO, &usual) == 0;
    const auto restore = qScopeGuard([&] {
        if (isTerminal)
            tcsetattr(STDIN_FILENO, TCSAFLUSH, &usual);
    });
    if (isTerminal) {
        termios unseen = usual;
        unseen.c_lflag &= ~static_cast<tcflag_t>(ECHO);
        tcsetattr(STDIN_FILENO, TCSANOW, &unseen);
        tell(prompt);
    }

    QByteArray line;
    while (line.size() < longestPasswordLine) {
        if (InterruptWatcher::wasInterrupted())
            return failure(Text::tr("Interrupted."));
        pollfd input{STDIN_FILENO, POLLIN, 0};
        if (poll(&input, 1, 100) <= 0)
            continue;
        char byte = 0;
        if (read(STDIN_FILENO, &byte, 1) != 1 || byte == '\n')
            break;
        line += byte;
    }
    return QString::fromUtf8(line.endsWith('\r') ? line.chopped(1) : line);
}

} // namespace lidarscope::cli
