"""What a real shop's file holds besides times: dates, weights, quantities, changeovers, a calendar."""
