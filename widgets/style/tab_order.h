#pragma once

class QWidget;

namespace lidarscope {

/// Makes the Tab key go through the widgets of `window` as they are laid out now. Qt's own order is that of their
/// making, which puts last whatever a device's description has added.
void orderTabStops(const QWidget &window);
/// What Tab, or Shift+Tab, would do if `widget` had the focus.
void focusNeighbourOf(QWidget &widget, bool next);

/// A window whose controls come and go.
template <typename Window>
class TabbedInOrder : public Window
{
public:
    using Window::Window;

protected:
    bool focusNextPrevChild(bool next) override
    {
        orderTabStops(*this);
        return Window::focusNextPrevChild(next);
    }
};

} // namespace lidarscope
