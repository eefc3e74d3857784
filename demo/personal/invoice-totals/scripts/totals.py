#!/usr/bin/env python3
"""Prints what each customer was invoiced."""

import csv
import sys
from collections import Counter
from decimal import Decimal

totals = Counter()
with open(sys.argv[1], newline="") as invoices:
    for row in csv.DictReader(invoices):
        totals[row["customer"]] += Decimal(row["amount"])

for customer, total in totals.most_common():
    print(f"{customer}: {total}")
