# Stripping, with a G0 response that is smooth in the water.
water: {response_width_percent: 2, response_time_h: 24}
events: [{day: 35, action: tape_strip}]
