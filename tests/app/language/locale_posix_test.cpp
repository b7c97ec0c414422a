#include "app/language/language.h"
#include "app/pipeline/export/export_job.h"
#include "app/profile/profile.h"
#include "protocols/devices/kinds.h"
#include "protocols/files/captures/encoder.h"
#include "tests/app/workspace/measured.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QJsonDocument>
#include <QSignalSpy>

#include <clocale>

namespace lidarscope::testing {

/// What scripts and other programs read is the same, byte for byte, on a German computer.
class LocaleTest : public QObject
{
    Q_OBJECT

    using Outputs = QMap<QString, QByteArray>;

    ScratchFolder m_folder;

    static void enterLocale(const char *name)
    {
        qputenv("LC_ALL", name);
        qputenv("LANGUAGE", name);
        QLocale::setDefault(QLocale(QString::fromLatin1(name)));
        QVERIFY(std::setlocale(LC_ALL, name)); // NOLINT(concurrency-mt-unsafe): no other thread runs
    }

    static void compare(const Outputs &german, const Outputs &plain)
    {
        for (const auto &[name, bytes] : plain.asKeyValueRange()) {
            QVERIFY2(!bytes.isEmpty(), qPrintable(name + u" is empty"_s));
            QVERIFY2(german.value(name) == bytes, qPrintable(name + u" differs"_s));
        }
    }

    QByteArray takeFile(const QString &name) const
    {
        const QByteArray bytes = contentsOf(m_folder.path(name));
        QFile::remove(m_folder.path(name));
        return bytes;
    }

    /// Made by the code that the window runs.
    Outputs writtenInProcess() const
    {
        Outputs outputs;
        for (const DeviceKind &kind : deviceKinds()) {
            for (const Packet &packet : Replayed(keptRecording(kind.id)).packets)
                outputs[kind.id + u" packets"_s] += QJsonDocument(packet.toJson()).toJson();
            const AdapterRig idle(u"demo:"_s + kind.id);
            outputs[kind.id + u" recording"_s] =
                recording::Encoder(recording::Preamble::of(*idle.adapter, kind)).take();
        }
        const ServedEmulator robot(u"gmapping"_s, Transport::Udp);
        AdapterRig rig(robot.address());
        if (rig.connect() &&
            saveProfile(m_folder.path(u"p.json"_s), u"gmapping"_s, rig.adapter->controls().settings))
            outputs[u"profile"_s] = takeFile(u"p.json"_s);
        Packet damaged;
        damaged.fault = Fault::Checksum;
        outputs[u"damaged packet"_s] = QJsonDocument(damaged.toJson()).toJson();
        const Source file = Replayed(keptRecording(u"slambox"_s)).source;
        for (const QString &name : u"a.csv a.ply a.pcd a.tum a.mcap"_s.split(u' ')) {
            const ExportJob job(file, {m_folder.path(name)});
            QSignalSpy(&job, &ExportJob::finished).wait(patienceMs);
            outputs[name] = takeFile(name);
        }
        return outputs;
    }

    Outputs writtenByTheCommandLine() const
    {
        Outputs outputs;
        for (const QString &words :
             u"--help|info %|info % --json|decode %|decode % --samples|config get demo:slambox|"
             u"config get demo:gmapping --json|do demo:rplidar"_s.split(u'|'))
            outputs[words] = cli(words, {keptRecording(u"rplidar"_s)}).output;
        const QString csv = m_folder.path(u"a.csv"_s);
        outputs[u"messages"_s] = cli(u"export % -o %"_s, {keptRecording(u"slambox"_s), csv}).errors.toUtf8();
        outputs[u"a.csv"_s] = takeFile(u"a.csv"_s);
        outputs[u"the system's reason"_s] =
            cli(u"export % -o %"_s, {keptRecording(u"slambox"_s), m_folder.path(u"no/a.csv"_s)}).errors.toUtf8();
        return outputs;
    }

private slots:
    void initTestCase()
    {
        // Few Linux systems have the locale, but they can make it.
        const QStringList recipe{u"-i"_s, u"de_DE"_s, u"-f"_s, u"UTF-8"_s, m_folder.path(u"de_DE.UTF-8"_s)};
        if (runTool(u"localedef"_s, recipe).status == 0)
            qputenv("LOCPATH", QFile::encodeName(m_folder.path()));
        enterLocale("de_DE.UTF-8");
        QCOMPARE(std::to_string(0.5).substr(0, 3), "0,5");
        QCOMPARE(QLocale().toString(0.5), u"0,5"_s);
    }

    void init() { enterLocale("C"); }

    void theWindowsFiles()
    {
        const Outputs plain = writtenInProcess();
        QVERIFY(plain.contains(u"profile"_s));
        enterLocale("de_DE.UTF-8");
        const Translation translation(*parseLanguage(u"de"_s));
        compare(writtenInProcess(), plain);
    }

    void theCommandLine()
    {
        const Outputs plain = writtenByTheCommandLine();
        enterLocale("de_DE.UTF-8");
        compare(writtenByTheCommandLine(), plain);
    }
};

LIDARSCOPE_TEST(LocaleTest)

} // namespace lidarscope::testing

#include "locale_posix_test.moc"
