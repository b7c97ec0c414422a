#pragma once

#include "protocols/base/result.h"

#include <QVariant>

#include <array>
#include <functional>
#include <optional>

namespace lidarscope {

/// Values of settings or arguments, by key.
using Values = QVariantMap;

struct Choice
{
    QVariant value;
    QString label;

    bool operator==(const Choice &) const = default;
};

/// Describes one value that the user can set. Forms and the command line are generated from these.
struct Setting
{
    enum class Type : quint8 { Switch, Integer, Decimal, Choice, Text };

    /// The name on the command line and in JSON. Never translated.
    QString key;
    QString group;
    QString label;
    Type type = Type::Text;
    /// What the device last reported; for an action's argument, the default. Invalid while unknown.
    QVariant value;
    QString unit;
    /// The range of a number. For text, `maximum` is the greatest length, if it is set.
    double minimum = 0;
    double maximum = 0;
    int decimals = 0;
    QList<Choice> choices;
    QString help;
    /// What a form shows for no choice, or for the least number, where that leaves the matter open.
    QString unsetLabel;
    /// Set if a change would cut the link in use, and says how.
    QString linkWarning;
    /// The device does not keep it: it lasts as long as the connection.
    bool transient = false;
    /// A password. It is typed unseen, never has a `value`, and is never repeated in a message.
    bool secret = false;
    /// A whole number that is best set with a slider.
    bool slider = false;
    /// Set if this unit turns out not to have it, and says so. It then cannot be changed.
    QString unavailable;

    /// Converts typed text or a value from a form to this setting's type, and checks its range.
    Result<QVariant> accept(const QVariant &input) const;
    QString display(const QVariant &shown) const;
    bool operator==(const Setting &) const = default;
};

/// Holds a value of the enum with which a device names its actions.
class ActionId
{
public:
    ActionId() = default;
    template <typename Enum>
        requires std::is_enum_v<Enum>
    ActionId(Enum value) // NOLINT(google-explicit-constructor): so that tables of actions stay short.
        : m_value(static_cast<int>(value))
    {}

    template <typename Enum>
    Enum as() const
    {
        Q_ASSERT(m_value >= 0);
        return static_cast<Enum>(m_value);
    }
    bool operator==(const ActionId &) const = default;

private:
    int m_value = -1;
};

/// Describes something that the device can be told to do.
struct Action
{
    enum class Role : quint8 {
        Other,
        /// Start and Stop are kept in sight at the top of the tab.
        Start,
        Stop,
        /// Offered beside the list of markers.
        Marker,
    };

    ActionId id;
    /// The name on the command line. Never translated.
    QString key;
    QString label;
    QString help;
    QList<Setting> arguments;
    /// Set if it destroys something, and says what. The user is asked first, and it is never retried.
    QString warning;
    /// If not empty, it destroys something only with these arguments.
    Values warnsOnlyWith;
    Role role = Role::Other;
    /// False while it makes no sense, or if this unit turns out not to have it.
    bool enabled = true;
    /// The heading that it stands under.
    QString group;
    /// Rarely needed, so it is offered in a list rather than as a button.
    bool advanced = false;
    /// For the role Marker: the argument, if any, that takes the key of the chosen marker.
    QString markerArgument;

    /// The warning, if it applies to these accepted arguments.
    QString warningFor(const Values &given) const;
    bool operator==(const Action &) const = default;
};

enum class Motion : quint8 { Stop, Forward, Backward, Left, Right };

/// Describes a robot that can be driven by hand.
struct DrivePad
{
    static constexpr std::chrono::milliseconds repeatInterval{100};

    bool armed = false;
    /// What the user must know before arming it.
    QString warning;
    /// Exactly what each Motion sends, in the order of that enum.
    std::array<QString, 5> previews;

    bool operator==(const DrivePad &) const = default;
};

struct Controls
{
    QList<Setting> settings;
    QList<Action> actions;
    std::optional<DrivePad> drivePad;

    bool operator==(const Controls &) const = default;
};

/// Accepts all of `input` or none of it.
Result<Values> acceptValues(const QList<Setting> &settings, const Values &input);
/// The same, with defaults for the arguments that are left out.
Result<Values> acceptArguments(const Action &action, const Values &input);
/// The warnings of those `changes` that differ from the present values and would cut the link.
QStringList linkWarnings(const QList<Setting> &settings, const Values &changes);

/// The result of a write or an action that did not fail.
struct Outcome
{
    QString message;
    /// False if the device acknowledged a write that could not be read back.
    bool confirmed = true;
};

/// The failure of a write, which also names what was `written` before it.
Error withApplied(Error error, const QStringList &written);

using Completion = std::function<void(const Result<Outcome> &)>;

/// Calls `done`, unless it is empty.
inline void complete(const Completion &done, const Result<Outcome> &result)
{
    if (done)
        done(result);
}

} // namespace lidarscope
