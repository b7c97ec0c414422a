#include "tests/support/system.h"

#include <sys/resource.h>
#include <unistd.h>
#include <vector>

namespace lidarscope::testing {

void skipWithoutPosix() {}

void replaceProcess(const QStringList &command)
{
    QByteArrayList words;
    std::vector<char *> pointers;
    for (const QString &word : command)
        pointers.push_back(words.emplace_back(word.toLocal8Bit()).data());
    pointers.push_back(nullptr);
    execvp(pointers.front(), pointers.data());
}

bool runAsOrdinaryUser(const std::function<void()> &job)
{
    if (geteuid() != 0) {
        job();
        return true;
    }
#ifdef Q_OS_LINUX
    constexpr uid_t nobody = 65534;
    if (setresuid(nobody, nobody, 0) == 0) {
        job();
        if (setresuid(0, 0, 0) != 0)
            qFatal("The test cannot become root again");
        return true;
    }
#endif
    return false;
}

bool capMemory(quint64 bytes)
{
    const rlimit limit{bytes, bytes};
    return setrlimit(RLIMIT_AS, &limit) == 0;
}

} // namespace lidarscope::testing
