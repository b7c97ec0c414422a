#include "app/gui/language_menu.h"
#include "app/gui/main_window.h"
#include "app/gui/theme_menu.h"
#include "app/process/error_output.h"
#include "app/process/heap.h"
#include "app/process/interrupt_watcher.h"
#include "protocols/devices/address.h"
#include "protocols/devices/device_services.h"
#include "protocols/devices/feima/wifi/setup.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/discovery/service_browser.h"
#include "protocols/model/controls.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDirIterator>
#include <QFontDatabase>
#include <QPointer>

#include <cstdlib>

namespace lidarscope {
namespace {

constexpr int usageStatus = 2;

struct Launch
{
    QList<Source> sources;
    bool demo = false;
    RendererKind renderer = RendererKind::Automatic;
    QString screenshot;
    std::chrono::milliseconds screenshotDelay{};
};

QCommandLineOption languageOption()
{
    return {u"language"_s, Text::tr("The language of the window: %1.").arg(languageCodes()), u"CODE"_s};
}

/// Read before the other options, because their help and their errors are translated.
Result<Language> chooseLanguage()
{
    QCommandLineParser parser;
    parser.addOption(languageOption());
    parser.parse(QCoreApplication::arguments());
    return parser.isSet(languageOption()) ? parseLanguage(parser.value(languageOption()))
                                          : storedLanguage(QSettings());
}

Result<Launch> readCommandLine()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Set up and troubleshoot LiDAR and SLAM devices."));
    parser.addPositionalArgument(u"SOURCE"_s, Text::tr("A device's address, or a file. Each opens in a tab."),
                                 u"[SOURCE...]"_s);
    const QCommandLineOption help({u"h"_s, u"help"_s}, Text::tr("Show this help."));
    const QCommandLineOption version = parser.addVersionOption();
    const QCommandLineOption demo(u"demo"_s, Text::tr("Open an emulated device of each kind."));
    const QCommandLineOption protocol(
        u"protocol"_s, Text::tr("The kind of device that raw dumps are from. Without it, the kind is detected."),
        u"KIND"_s);
    const QCommandLineOption renderer(u"renderer"_s, Text::tr("What draws the 3D view: auto, qt3d or software."),
                                      u"NAME"_s, u"auto"_s);
    const QCommandLineOption screenshot(u"screenshot"_s, Text::tr("Save a picture of the window, and exit."),
                                        u"FILE.png"_s);
    const QCommandLineOption after(u"after"_s, Text::tr("Wait so long before the screenshot."), u"SECONDS"_s,
                                   u"3"_s);
    const QCommandLineOption verbose(u"verbose"_s, Text::tr("Print a log on standard error."));
    parser.addOptions({help, demo, protocol, renderer, languageOption(), screenshot, after, verbose});
    if (!parser.parse(QCoreApplication::arguments()))
        return failure(parser.errorText());
    if (parser.isSet(help))
        parser.showHelp();
    if (parser.isSet(version))
        parser.showVersion();
    if (parser.isSet(verbose))
        installLogging(true);

    const qsizetype rendererIndex =
        QStringList{u"auto"_s, u"qt3d"_s, u"software"_s}.indexOf(parser.value(renderer));
    if (rendererIndex < 0)
        return failure(Text::tr("--renderer takes auto, qt3d or software."));
    const auto seconds =
        Setting{.key = u"--after"_s, .type = Setting::Type::Decimal, .maximum = 86400}.accept(parser.value(after));
    if (!seconds)
        return failure(seconds.error());
    Launch launch{{},
                  parser.isSet(demo),
                  static_cast<RendererKind>(rendererIndex),
                  parser.value(screenshot),
                  std::chrono::milliseconds(qRound(seconds->toDouble() * 1000))};
    for (const QString &address : parser.positionalArguments()) {
        const auto source = parseSource(address, parser.value(protocol));
        if (!source)
            return failure(source.error());
        launch.sources += *source;
    }
    return launch;
}

/// The portable archive has some, for a robot's computer that has none. Qt lists families even then.
void loadOwnFonts()
{
    for (QDirIterator fonts(QCoreApplication::applicationDirPath() + u"/../fonts"_s, QDir::Files);
         fonts.hasNext();)
        QFontDatabase::addApplicationFont(fonts.next());
}

/// Qt calls exit() when the display goes away, which runs no destructor.
void stopDevicesAtExit(Workspace &workspace)
{
    static QPointer<Workspace> open;
    open = &workspace;
    std::atexit([] {
        if (open)
            open->closeAllAndWait();
    });
}

int run(const Launch &launch)
{
    loadOwnFonts();
    QSettings settings;
    applyTheme(storedTheme(settings));
    ServiceBrowser browser(serviceTypesOf(deviceKinds()));
    MainWindow window(settings, chooseRenderer(launch.renderer),
                      {&browser, [] { return feima_wifi::makeWifiSetup(); }});
    stopDevicesAtExit(window.workspace());
    const InterruptWatcher interrupts;
    QObject::connect(&interrupts, &InterruptWatcher::interrupted, &window, &MainWindow::shutDown);
    // The program outlives its window for as long as it takes to stop the devices.
    QApplication::setQuitOnLastWindowClosed(false);
    int status = 0;
    QObject::connect(
        &window, &MainWindow::finished, qApp, [&] { QCoreApplication::exit(status); }, Qt::QueuedConnection);

    if (launch.demo)
        window.openDemo();
    for (const Source &source : launch.sources)
        window.openSource(source);
    window.show();

    const auto saveAndLeave = [&](const QImage &picture) {
        if (!picture.save(launch.screenshot, "PNG")) {
            writeErrorLine(Text::tr("The screenshot cannot be written to %1.").arg(launch.screenshot));
            status = 1;
        }
        window.shutDown();
    };
    if (!launch.screenshot.isEmpty())
        QTimer::singleShot(launch.screenshotDelay, &window, [&] { window.capture(saveAndLeave); });
    return QApplication::exec();
}

} // namespace
} // namespace lidarscope

int main(int argc, char **argv)
{
    using namespace lidarscope;
    shareOneHeap();
    QCoreApplication::setOrganizationName(u"Lidarscope"_s);
    QCoreApplication::setApplicationName(u"lidarscope"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(QT_STRINGIFY(LIDARSCOPE_VERSION)));
    const QApplication application(argc, argv);
    const auto language = chooseLanguage();
    const Translation translation(language.value_or(english));
    // Amid German words, an English "42,470" would be read as a fraction.
    if (language && firstKnownLanguage({QLocale::system().name()}).code != language->code)
        QLocale::setDefault(QLocale(QString{language->code}));
    const auto launch = language ? readCommandLine() : failure(language.error());
    if (!launch)
        writeErrorLine(launch.error().text());
    const int status = launch ? run(*launch) : usageStatus;
    finishErrorLines();
    return status;
}
