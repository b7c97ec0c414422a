#include "app/cli/console.h"
#include "app/cli/password.h"

#include <QFile>

#include <array>
#include <windows.h>

namespace lidarscope::cli {

Result<QString> readPassword(const QString &prompt)
{
    const HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    QString line;
    if (DWORD usual = 0; GetConsoleMode(input, &usual)) {
        SetConsoleMode(input, usual & ~static_cast<DWORD>(ENABLE_ECHO_INPUT));
        tell(prompt);
        std::array<wchar_t, longestPasswordLine> typed{};
        DWORD count = 0;
        ReadConsoleW(input, typed.data(), static_cast<DWORD>(typed.size()), &count, nullptr);
        SetConsoleMode(input, usual);
        if (count == 0)
            return failure(Text::tr("Interrupted."));
        line = QString::fromWCharArray(typed.data(), count);
    } else if (QFile piped; piped.open(stdin, QIODevice::ReadOnly)) {
        line = QString::fromUtf8(piped.readLine(longestPasswordLine));
    }
    while (line.endsWith(u'\n') || line.endsWith(u'\r'))
        line.chop(1);
    return line;
}

} // namespace lidarscope::cli
