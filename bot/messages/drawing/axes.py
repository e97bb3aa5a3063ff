"""Round numbers to mark along an axis."""

from bot.money import decimals, format_money, minor_per_major


def round_step(span: int, max_steps: int) -> int:
    """The smallest of 1, 2, 5, 10, 20, 50... that crosses the span in so many steps."""
    power = 1
    while 5 * power * max_steps < span:
        power *= 10
    return next(step for step in (power, 2 * power, 5 * power) if step * max_steps >= span)


def money_ticks(lowest: int, highest: int, currency: str, max_steps: int) -> dict[int, str]:
    """Amounts and their labels, from at or below `lowest` to at or above `highest`."""
    major = minor_per_major(currency)
    if lowest == highest:
        lowest, highest = lowest - major, highest + major
    step = round_step(highest - lowest, max_steps)
    amounts = range(lowest // step * step, highest + step, step)
    zero_cents = "." + "0" * decimals(currency) if step % major == 0 else ""
    return {amount: format_money(amount, currency).removesuffix(zero_cents) for amount in amounts}


def step_ticks(last_step: int, max_steps: int) -> dict[int, str]:
    stride = round_step(last_step, max_steps)
    return {step: f"Step {step}" if step else "Start" for step in range(0, last_step + 1, stride)}
