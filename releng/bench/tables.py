"""Seeded tables for the benchmarks."""
import datetime
import random

PRICES = {"Furniture": 180, "Technology": 320, "Office": 25, "Appliances": 90}
REGIONS = ("North", "South", "East", "West", "Central")
NOISE = {"Segment": 3, "ShipMode": 4, "Channel": 2}
SALES_COLUMNS = ", ".join(['"Date" DATE', *(f'"{name}" TEXT' for name in ("Region", "Category", "Product", *NOISE)),
                           '"Quantity" INTEGER', '"Sales" DOUBLE PRECISION', '"Profit" DOUBLE PRECISION'])


def sales(rows):
    """Orders with a trend, a season, prices by category, one region at a loss, and three columns of noise."""
    rng = random.Random(1)
    yield ",".join(["Date", "Region", "Category", "Product", *NOISE, "Quantity", "Sales", "Profit"])
    first = datetime.date(2021, 1, 1).toordinal()
    categories = list(PRICES)
    while rows:
        offset = rng.randrange(1461)
        day = datetime.date.fromordinal(first + offset)
        if 3.2 * rng.random() > (1 + offset / 1461) * (1.6 if day.month >= 11 else 1):
            continue
        rows -= 1
        region, category, units = rng.choice(REGIONS), rng.choice(categories), 1 + rng.randrange(12)
        amount = units * PRICES[category] * rng.lognormvariate(0, 0.4)
        margin = rng.gauss(0.18 - 0.21 * (region == "South"), 0.08)
        noise = ",".join(f"{name} {'ABCD'[rng.randrange(levels)]}" for name, levels in NOISE.items())
        yield f"{day},{region},{category},{category} {rng.choice('ABCD')},{noise},{units},{amount:.2f},{amount * margin:.2f}"


def generated_sales(rows):
    """A query with which Trino makes up orders much like those, from hashes of their numbers."""

    def uniform(part):
        return f"((bitwise_and(bitwise_right_shift(h{part // 4}, {16 * (part % 4)}), 65535) + 0.5e0) / 65536)"

    def pick(part, texts):
        return f"element_at(ARRAY{list(texts)}, 1 + CAST(floor({len(texts)} * {uniform(part)}) AS INTEGER))"

    def normal(part):
        return f"ln({uniform(part)} / (1 - {uniform(part)})) / 1.8e0"

    hashes = ", ".join(f"from_big_endian_64(xxhash64(to_big_endian_64(3 * n + {i}))) AS h{i}" for i in range(3))
    noise = ", ".join(f'{pick(7 + i, "ABCD"[:levels])} AS "{name}"' for i, (name, levels) in enumerate(NOISE.items()))
    return f"""
        SELECT date_add('day', CAST(floor(1461 * (sqrt(1 + 3 * {uniform(0)}) - 1)) AS INTEGER), DATE '2021-01-01') AS "Date",
            region AS "Region", category AS "Category", category || ' ' || {pick(6, "ABCD")} AS "Product", {noise},
            units AS "Quantity", round(amount, 2) AS "Sales",
            round(amount * (0.18e0 - IF(region = 'South', 0.21e0, 0) + 0.08e0 * {normal(5)}), 2) AS "Profit"
        FROM (SELECT *, units * {pick(2, PRICES.values())} * exp(0.4e0 * {normal(4)}) AS amount
            FROM (SELECT *, {pick(1, REGIONS)} AS region, {pick(2, PRICES)} AS category, 1 + floor(12 * {uniform(3)}) AS units
                FROM (SELECT {hashes} FROM TABLE(sequence(start => 1, stop => {rows})) s (n))))"""


def wide(rows):
    """200 columns of noise, a fifth of them categories, in which only c37 and c163 are related."""
    rng = random.Random(2)
    yield ",".join(f"c{i}" for i in range(200))
    for _ in range(rows):
        cells = [rng.gauss(50, 10) for _ in range(200)]
        cells[163] = 0.6 * cells[37] + rng.gauss(20, 8)
        yield ",".join(f"k{rng.randrange(6)}" if i % 5 == 0 else f"{cell:.2f}" for i, cell in enumerate(cells))


def broad(columns):
    """50 rows of noise, a fifth of the columns categories."""
    rng = random.Random(3)
    yield ",".join(f"c{i}" for i in range(columns))
    for _ in range(50):
        yield ",".join(f"k{rng.randrange(6)}" if i % 5 == 0 else f"{rng.gauss(50, 10):.2f}" for i in range(columns))


def table(folder, make, rows):
    """The table's file, which is generated once."""
    path = folder / f"{make.__name__}-{rows}.csv"
    if not path.exists():
        draft = path.with_suffix(".part")
        with draft.open("w") as out:
            out.writelines(line + "\n" for line in make(rows))
        draft.rename(path)
    return path


def star(folder, lines):
    """A folder of order lines with four lookups, and one file of the same data joined beforehand."""
    apart, joined = folder / f"star-{lines}", folder / f"star-{lines}.csv"
    if joined.exists():
        return apart, joined
    apart.mkdir(exist_ok=True)
    rng = random.Random(26)
    customers = [f"{rng.choice(['Consumer', 'Corporate', 'Public'])},Region {rng.randrange(8)},{rng.randrange(18, 80)}"
                 for _ in range(50_000)]
    products = [f"Product {i},Category {i % 12},{rng.lognormvariate(3, 0.8):.2f}" for i in range(2_000)]
    stores = [f"Store {i},{rng.choice(['Mall', 'Street', 'Outlet'])}" for i in range(150)]
    orders = [f"{datetime.datetime(2022, 1, 1) + datetime.timedelta(days=rng.randrange(1096), hours=rng.triangular(8, 22, 17))}"[:19]
              + f",{rng.choice(['Web', 'Phone', 'Shop'])},{rng.expovariate(0.1):.2f}" for _ in range(lines // 4)]
    for name, header, rows in (("customers", "customer_id,segment,region,age", customers),
                               ("products", "product_id,product,category,price", products),
                               ("stores", "store_id,store,kind", stores),
                               ("orders", "order_id,ordered,channel,shipping_cost", orders)):
        (apart / f"{name}.csv").write_text(header + "\n" + "".join(f"{i + 1},{row}\n" for i, row in enumerate(rows)))
    keys = "order_id,customer_id,product_id,store_id,quantity"
    with open(apart / "lines.csv", "w") as own, open(folder / "joined.part", "w") as flat:
        own.write(keys + "\n")
        flat.write(keys + ",ordered,channel,shipping_cost,segment,region,age,product,category,price,store,kind\n")
        for line in range(lines):
            order, product = line // 4, int(len(products) * rng.random() ** 2)
            customer, store = order * 7919 % len(customers), order * 31 % len(stores)
            cells = f"{order + 1},{customer + 1},{product + 1},{store + 1},{1 + int(rng.expovariate(0.5))}"
            own.write(cells + "\n")
            flat.write(f"{cells},{orders[order]},{customers[customer]},{products[product]},{stores[store]}\n")
    (folder / "joined.part").rename(joined)
    return apart, joined


def months(folder, files, rows):
    """A folder with a file of so many rows for each month."""
    stack = folder / f"months-{files}-{rows}"
    if not stack.exists():
        stack.mkdir()
        rng = random.Random(files)
        for month in range(files):
            name = f"{1980 + month // 12}-{1 + month % 12:02}"
            (stack / f"sales-{name}.csv").write_text("Date,Region,Product,Quantity,Sales\n" + "".join(
                f"{name}-{rng.randrange(1, 29):02},Region {rng.randrange(6)},Product {rng.randrange(30)},"
                f"{rng.randrange(1, 20)},{rng.lognormvariate(4, 1):.2f}\n" for _ in range(rows)))
    return stack
